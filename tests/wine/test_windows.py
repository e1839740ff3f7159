"""The Windows packages under Wine, set against the Linux program. `scripts/windows/test` builds them and runs this."""

import csv
import io
import json
import os
import shutil
import struct
import subprocess
import time
import urllib.request
import zipfile
from pathlib import Path

import openpyxl
import pytest

ROOT = Path(__file__).resolve().parents[2]
LINUX = [ROOT / "target/release/ticksheet"]
TEMPLATES = [word for name in ("womac", "sf36", "ohs", "qualeffo41", "hagos") for word in ("--template", name)]


def run(program, folder, *arguments, status=0):
    done = subprocess.run([*program, *map(str, arguments)], cwd=folder, input="", capture_output=True, text=True)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def table(path, *left_out):
    with open(path, newline="", encoding="utf-8") as file:
        return [{name: cell for name, cell in row.items() if name not in left_out} for row in csv.DictReader(file)]


def wait_for(check):
    for _ in range(600):
        if found := check():
            return found
        time.sleep(0.2)
    pytest.fail("it never happened")


def call(address, body=None):
    data = body if isinstance(body, bytes | None) else json.dumps(body).encode()
    request = urllib.request.Request(address, data, {"content-type": "application/json"})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as reply:
        return json.load(reply) if "json" in reply.headers["content-type"] else reply.read()


def install(drive):
    run(["wine", next((ROOT / "target").glob("ticksheet-*-setup.exe"))], drive, "/S")
    return next(drive.glob("users/*/AppData/Local/Programs/ticksheet"))


@pytest.fixture(scope="session")
def drive(tmp_path_factory):
    prefix = tmp_path_factory.mktemp("wine")
    os.environ.update(WINEPREFIX=str(prefix), WINEDEBUG="-all", LC_ALL="C.UTF-8")
    os.environ["WINEDLLOVERRIDES"] = "mscoree=;mshtml=;winemenubuilder.exe=d;winebrowser.exe=d"
    subprocess.run(["wineboot", "--init"], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    drive, compiler = prefix / "drive_c", ["x86_64-w64-mingw32-gcc-posix"]
    if not (drive / "windows/system32/bcryptprimitives.dll").exists():
        run(compiler, drive, "-shared", ROOT / "tests/wine/prng.c", "-o", "windows/system32/bcryptprimitives.dll")
    run(compiler, drive, ROOT / "tests/wine/hold.c", "-o", "hold.exe")
    yield drive
    subprocess.run(["wineserver", "--kill"], check=False)


@pytest.fixture(scope="session")
def windows(drive):
    return ["wine", install(drive) / "ticksheet.exe"]


@pytest.fixture
def desk(drive, request):
    desk = drive / f"Søren's 研究 {request.node.name[5:20]}"
    shutil.copytree(ROOT / "fixtures", desk / "scans", ignore=shutil.ignore_patterns("*.csv"))
    return desk


def test_the_fixtures_are_read_as_on_linux_and_a_study_moves_both_ways(windows, desk):
    for program, study in [(LINUX, "linux"), (windows, "windows")]:
        run(program, desk, "read", "scans", *TEMPLATES, "--study", study)
    for name in ("pages.csv", "answers.csv", "records.csv"):
        assert table(desk / "windows" / name, "doubt") == table(desk / "linux" / name, "doubt")
    ids = [row for row in table(desk / "windows/answers.csv") if row["field"] == "participant"]
    assert sum(row["status"] == "sure" and row["value"] != "" for row in ids) >= 5
    before = table(desk / "linux/records.csv")
    # A study's scans have moved with it, and are no longer where it last saw them.
    for program, study, scans in [(windows, "linux", "moved"), (LINUX, "windows", "moved again")]:
        next(path for path in desk.iterdir() if path.name in ("scans", "moved")).rename(desk / scans)
        assert "Read 0 new pages" in run(program, desk, "read", scans, *TEMPLATES, "--study", study)
        run(program, desk, "export", study, "--format", "sav", "--out", f"{study}.sav")
        assert table(desk / study / "records.csv") == before


def test_long_paths_network_paths_and_the_portable_zip(drive, desk):
    zipfile.ZipFile(next((ROOT / "target").glob("ticksheet-*-windows.zip"))).extractall(desk)
    deep = drive.parent / "dosdevices/unc/server/share" / "/".join(["a long name " * 8 + "x"] * 3)
    shutil.copytree(desk / "scans/womac/scans", deep)
    ids = ["--id-from-path", "{visit}\\*"]
    portable, scans = ["wine", desk / "ticksheet/ticksheet.exe"], "\\\\server\\share"
    assert "2 read" in run(portable, desk, "read", scans, "--template", "womac", "--study", "C:\\deep", *ids)
    assert [(row["visit"], row["participant"][1]) for row in table(drive / "deep/records.csv")] == [("aged", "-")]
    out = "C:\\" + "\\".join(["b" * 100] * 3) + "\\results.xlsx"
    run(portable, desk, "export", "C:\\deep", "--format", "xlsx", "--out", out)


def test_a_result_file_that_excel_holds_is_named_and_nothing_is_lost(drive, windows, desk):
    read = ["read", "--template", "ohs", "--template", "womac", "--study", "study"]
    run(windows, desk, *read, "scans/ohs")
    holder = ["wine", drive / "hold.exe", "study/records.csv"]
    with subprocess.Popen(holder, cwd=desk, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as excel:
        assert excel.stdout.readline().strip() == b"held"
        words = run(windows, desk, *read, "scans/womac", status=2)
        assert "records.csv" in words and "open in Excel" in words
        assert "4 records" in run(windows, desk, "export", "study", "--format", "xlsx", "--out", "all.xlsx")
    assert "Read 0 new pages" in run(windows, desk, *read, "scans/womac")
    assert len(table(desk / "study/records.csv")) == 4


def test_the_menu_entry_runs_the_app_and_uninstalling_leaves_studies(drive, windows, desk):
    folder = windows[1].parent
    shortcut = next(drive.glob("users/*/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/ticksheet.lnk"))
    launcher = (folder / "ticksheet-app.exe").read_bytes()
    subsystem = struct.unpack_from("<H", launcher, struct.unpack_from("<I", launcher, 60)[0] + 92)[0]
    assert b"ticksheet-app.exe" in shortcut.read_bytes() and subsystem == 2, "2 is a program with no console"
    assert len(list(folder.glob("tessdata/*.traineddata"))) == 4 and (folder / "licences/third-party.txt").exists()

    with subprocess.Popen(["wine", folder / "ticksheet-app.exe", "--home", "home"], cwd=desk) as app:
        try:
            address = wait_for(lambda: "".join(path.read_text() for path in desk.glob("home/.app-address")))
            assert address in run(windows, desk, "app", "--home", "home")
            api = f"{address}study/{call(address + 'api/create', {'text': 'Hofte æøå'})}/api/"
            for page in (1, 2):
                blank = (ROOT / f"templates/specimens/ohs/page-{page}.png").read_bytes()
                call(f"{api}upload?kind=blank&batch=b&path={page}.png", blank)
            call(api + "forms/learn", {"name": "hip", "batch": "b", "language": "eng"})
            assert call(api + "forms")["forms"][0]["instrument"]["id"] == "ohs"
            call(api + "plan", {"folders": [f"C:\\{desk.name}\\scans\\ohs"]})
            call(api + "read", {})
            wait_for(lambda: not call(api + "progress")["job"]["is_running"])
            doubt = call(api + "queue")["items"][0]
            decision = {"who": "Åse", "page": doubt["page"], "field": doubt["field"], "action": "unreadable"}
            call(api + "decide", decision)
            assert call(f"{api}page-image?page={doubt['page']}").startswith(b"\xff\xd8")
            workbook = openpyxl.load_workbook(io.BytesIO(call(api + "export", {"format": "xlsx"}).split(b"\n", 1)[1]))
            assert (workbook["Records"].max_row, workbook["Audit trail"]["B2"].value) == (4, "Åse")
            call(address + "api/quit", {})
            assert app.wait(60) == 0
        finally:
            app.kill()

    shutil.copytree(desk / "home/Hofte æøå", folder / "misplaced study")
    run(["wine", folder / "uninstall.exe"], drive, "/S")
    wait_for(lambda: [path.name for path in folder.iterdir()] == ["misplaced study"])
    assert not shortcut.exists() and len(table(desk / "home/Hofte æøå/records.csv")) == 3
