"""scripts/install-addin, on throw-away profiles."""
import subprocess
import zipfile

from support.calc import PACKAGE
from support.product import ROOT


def install(profile, package=PACKAGE):
    return subprocess.run([ROOT / "scripts/install-addin", "--profile", profile, package],
                          capture_output=True, text=True, timeout=600)


def test_it_installs_and_proves_it_and_notices_a_library_that_cannot_load(tmp_path):
    profile, broken = tmp_path / "my profile", tmp_path / "broken.oxt"
    with zipfile.ZipFile(PACKAGE) as good, zipfile.ZipFile(broken, "w") as bad:
        for name in good.namelist():
            bad.writestr(name, b"" if name.endswith(".so") else good.read(name))
    done = install(profile, broken)
    assert done.returncode != 0 and "the add-in does not work" in done.stderr
    done = install(profile)
    assert done.returncode == 0 and "gives 300" in done.stdout, done.stderr


def test_it_does_not_install_under_a_running_office(tmp_path):
    (tmp_path / ".lock").touch()
    done = install(tmp_path)
    assert done.returncode != 0 and "close LibreOffice" in done.stderr
