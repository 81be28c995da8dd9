"""Work that is shared between processes."""

import os
import subprocess
import sys
from functools import partial

import pytest

from checker.base.errors import InputError
from checker.base.workers import Lasting, in_batches, in_parts, sharing_work
from tests.helpers.shared_tasks import Counted, made_and_where, refuse_odd


def test_results_come_in_order_whoever_works_them():
    assert list(in_parts(hex, range(300), processes=3)) == [hex(number) for number in range(300)]
    assert list(in_batches(sum, [1, 2, 3, 4, 5], 2)) == [3, 7, 5]


def test_a_worker_makes_a_lasting_object_once_and_is_gone_afterwards(all_cores):
    counted = Counted()
    assert isinstance(counted, Lasting)
    with sharing_work():
        answers = [answer for _ in range(3) for answer in in_parts(partial(made_and_where, counted), range(4))]
    assert {made for made, _ in answers} == {1}
    for _, process in answers:
        assert process != os.getpid()
        with pytest.raises(ProcessLookupError):
            os.kill(process, 0)


def test_the_first_error_is_raised_as_itself(all_cores):
    with pytest.raises(InputError, match="3 is odd"):
        list(in_parts(refuse_odd, [2, 3, 4, 5]))


def test_a_worker_that_dies_is_reported(all_cores):
    with pytest.raises(InputError, match="a worker was stopped"):
        list(in_parts(os._exit, [1, 1]))


def test_a_plain_script_is_not_run_again_by_its_workers(tmp_path, fixtures):
    script = tmp_path / "script.py"
    script.write_text(
        "import sys, checker\n"
        "from checker.base.workers import crew, sharing\n"
        "sharing.cores = lambda: 2\n"
        "crew.CALLER_WORKS = False\n"
        "open(sys.argv[0] + '.runs', 'a').write('run ')\n"
        "print(len(checker.audit('imo-intact@2008', 'imo-intact@2020', sys.argv[1:]).ships))\n"
    )
    ships = [fixtures / "stated", fixtures / "tug"]
    done = subprocess.run([sys.executable, script, *ships], capture_output=True, text=True, check=True)
    assert done.stdout == "2\n"
    assert (tmp_path / "script.py.runs").read_text() == "run "
