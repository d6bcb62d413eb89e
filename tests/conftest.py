import matplotlib
import pytest
from hypothesis import HealthCheck, settings

from tagshed_lib.cli import main
from tagshed_lib.papers import maldives as maldives_paper

matplotlib.use("agg")
settings.register_profile(
    "quick",
    derandomize=True,
    deadline=None,
    max_examples=30,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def maldives():
    return maldives_paper.recoveries()


@pytest.fixture
def write(tmp_path):
    def write(content, name="fish.csv"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def run(capsys):
    """Run the command in this process, and give its exit status, output and errors."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run
