import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def test_the_wheel_does_the_main_job_away_from_the_clone(tmp_path):
    """The new environment borrows this one's dependencies by path, which leaves out its link to the clone."""
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}

    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT)
    run(sys.executable, "-m", "venv", "--without-pip", "elsewhere")
    python, keelmark = (tmp_path / "elsewhere" / "bin" / name for name in ("python", "keelmark"))
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", "--no-index", *tmp_path.glob("*.whl"))
    (next((tmp_path / "elsewhere").glob("lib/*/site-packages")) / "borrowed.pth").write_text(
        sysconfig.get_path("purelib")
    )
    assert run(python, "-c", "import checker; print(checker.__file__)").startswith(str(tmp_path))
    assert "LCG" in run(python, "-c", "from checker.documents.booklet.symbols import *; print(notations()['lcg'])")
    shutil.copytree(ROOT / "fixtures" / "coaster", tmp_path / "coaster")
    assert "True" in run(python, "-c", "from checker.resources import *; print((EXAMPLES / 'tug').is_dir())")
    run(keelmark, "init", "mine")
    assert "Verdict: PASS" in run(keelmark, "check", "mine")
    run(keelmark, "dossier", "coaster/ship.yaml", "-o", "coaster.pdf")
    assert "Coaster" in run(keelmark, "verify", "coaster.pdf")
