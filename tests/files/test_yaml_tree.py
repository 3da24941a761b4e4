import json

import pytest

from etarules import InputError
from etarules.files.output import whole_file
from etarules.files.yaml_tree import parse_tree, read_tree


def test_scalars_stay_as_written_and_know_their_line():
    tree = parse_tree("a: NO\nb: 8.10\nc:\n  d: 010\n", "f")
    assert tree == {"a": "NO", "b": "8.10", "c": {"d": "010"}}
    assert tree["c"]["d"].place == ("f", 4)


def test_merges_and_json_escapes_are_read():
    assert parse_tree("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "f")["b"] == {"p": "1", "q": "3"}
    assert parse_tree(json.dumps({"t": "😀 \\ud83d"}), "f")["t"] == "😀 \\ud83d"


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 10)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", r"f:3: a: is given twice \(see also f:1\)"),
        (BOMB, "limit of 200,000 values"),
        ("a: &a 1\nb: [" + "*a, " * 2000 + "]", "limit of 1,000 aliases"),
        ("a: " + "[" * 50_000, "limit of 32 levels"),
        ("a0: &a0 [x]\n" + "".join(f"a{i}: &a{i} [*a{i - 1}]\n" for i in range(1, 50)), "limit of 32 levels"),
        ("a: &a [*a]", "no complete anchor"),
        ("a: !!python/name:os.getcwd ''", "tags"),
        ("a:\n\tb: 1", "f:2: .*not tabs"),
        ("a: 1\n---\nb: 2", "second YAML document"),
        ("- a", "name: value"),
        ("# nothing", "empty"),
        ("a: \x07", "control character"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_read_is_named(text, message):
    with pytest.raises(InputError, match=message):
        parse_tree(text, "f")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_files_saved_on_windows(tmp_path, encoding):
    (tmp_path / "d.yaml").write_bytes("title: Stütze 45°\r\nn: 2\r\n".encode(encoding))
    assert read_tree(tmp_path / "d.yaml") == {"title": "Stütze 45°", "n": "2"}


def test_a_file_over_the_limit_is_refused(tmp_path):
    (tmp_path / "d.yaml").write_text("#" * 2_000_001)
    with pytest.raises(InputError, match="larger than the limit"):
        read_tree(tmp_path / "d.yaml")


def test_output_is_whole_or_absent_and_spares_the_input(tmp_path):
    target = tmp_path / "out.txt"
    target.write_text("old")
    with pytest.raises(KeyboardInterrupt), whole_file(target) as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    with pytest.raises(InputError, match="overwrite an input"), whole_file(target, [target]):
        pass
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
