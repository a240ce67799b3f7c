import re


def layers(root):
    """The folders in the table of docs/architecture.md, lowest first."""
    page = (root / "docs/architecture.md").read_text("utf-8")
    return re.findall(r"(?m)^\| `([\w/]+/)` \|", page)


def test_includes_run_one_way(root):
    table = layers(root)

    def rank(path):
        return table.index(max((layer for layer in table if path.startswith(layer)), key=len))

    for path in (root / "src").rglob("*.[ch]"):
        for included in re.findall(r'(?m)^#include "(\w+/.*)"', path.read_text("utf-8")):
            assert rank(included) <= rank(str(path.relative_to(root / "src"))), (path, included)


def test_the_table_has_every_folder(root):
    folders = {folder.name for folder in (root / "src").iterdir()}
    assert folders == {layer.split("/")[0] for layer in layers(root)} and len(folders) <= 10
    assert all((root / "src" / layer).is_dir() for layer in layers(root))


def test_every_source_is_in_the_build(root):
    listed = "".join(path.read_text() for path in root.glob("src/*/sources.am"))
    for path in root.glob("src/**/*.[ch]"):
        assert str(path.relative_to(root)) in listed
