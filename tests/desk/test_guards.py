"""Who the desk answers, and what it takes."""

import http.client
from urllib.parse import urlsplit

import psutil
import pytest

from tanabbu_course.desk.server import PAGES


def ask(opened, method, path, token=True, **headers):
    address = urlsplit(opened.address)
    connection = http.client.HTTPConnection(address.hostname, address.port, timeout=60)
    query = ("&" if "?" in path else "?") + address.query if token else ""
    connection.request(
        method, path + query, headers={name.replace("_", "-"): text for name, text in headers.items()}
    )
    reply = connection.getresponse()
    said = reply.status, reply.read().decode()
    connection.close()
    return said


def test_it_listens_on_loopback_only(desk, tmp_path):
    port = urlsplit(desk(tmp_path).address).port
    listening = [one for one in psutil.Process().net_connections() if one.status == "LISTEN"]
    assert [one.laddr.ip for one in listening if one.laddr.port == port] == ["127.0.0.1"]


def test_no_page_answers_without_the_token(desk, root):
    opened = desk(root)
    paths = [
        "/",
        "/static/desk.css",
        "/nowhere",
        "/assignment/small/mark?question=small/answer-1a",
        "/?token=x",
    ]
    for path in paths:
        assert ask(opened, "GET", path, token=False)[0] == 403
    for method, path in [
        ("POST", "/assignment/small/export"),
        ("PUT", "/upload?batch=a&name=a"),
        ("POST", "/"),
    ]:
        assert ask(opened, method, path, token=False)[0] == 403
    guard = {handler.prepare for page in PAGES for _, handler in page.ROUTES}
    assert {each.__qualname__ for each in guard} == {"Page.prepare", "Upload.prepare"}


@pytest.mark.parametrize(
    "header",
    [
        {"Host": "desk.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "same-site"},
    ],
)
def test_other_origins_and_hosts_are_refused_even_with_the_token(desk, tmp_path, header):
    opened = desk(tmp_path)
    assert ask(opened, "GET", "/")[0] == 200
    assert [ask(opened, method, "/", **header)[0] for method in ("GET", "POST")] == [403, 403]


def test_an_upload_past_the_limit_is_refused_before_it_is_read(desk, root):
    status, said = ask(desk(root), "PUT", "/upload?batch=a&name=big.zip", Content_Length=str(2**30 + 1))
    assert status == 400 and "big.zip passes the limit of 1024 MB" in said


def test_no_name_leads_out_of_its_folder(desk, root):
    opened = desk(root)
    for path in ["given/..%2F..%2Ftanabbu.toml", "exported/..%2F..%2Ftanabbu.toml", "student/..%2F/file/x"]:
        assert opened.get(f"/assignment/small/{path}").status_code == 404
    assert opened.get("/assignment/..%2Fsource").status_code == 400
    assert opened.put("/upload", params={"batch": "../..", "name": "a"}, data=b"x").status_code == 400
    assert opened.put("/upload", params={"batch": "a", "name": "../../../a.csv"}, data=b"x").ok
    assert [path.parent.name for path in root.rglob("*a.csv")] == ["a"]


def test_a_roster_that_cannot_be_read_leaves_the_old_one(desk, root):
    opened = desk(root)
    lists = {"a": "id,name\n1001,Student One\n", "b": "nothing here", "c": "id,name\n1,A B\n2,C D\n"}
    said = {}
    for batch, text in lists.items():
        opened.put("/upload", params={"batch": batch, "name": "قائمة.csv"}, data=text.encode())
        said[batch] = (
            opened.post("/roster", data={"batch": batch}).text,
            (root / "roster.csv").read_text("utf-8"),
        )
    assert "قائمة.csv has no list" in said["b"][0] and said["b"][1] == lists["a"]
    assert said["c"][1] == lists["c"] and (root / "earlier-roster-1.csv").read_text("utf-8") == lists["a"]
