"""An edition of a pack as a document in the order of its clauses, to be ticked off against the print."""
