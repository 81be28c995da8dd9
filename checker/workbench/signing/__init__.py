"""Issuing, verifying and countersigning as long jobs, for every screen that gives a signed document.

These modules import `checker.signed` within their functions. That spares the server a second for each page of theirs.
"""
