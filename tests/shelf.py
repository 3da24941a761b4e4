"""A made-up approval in a made-up field, for tests that must not lean on the shipped rules."""

from support import write_files

SHELF = {
    "pack.yaml": "{id: SHELF-1, kind: approval, title: Made-up hooks, issued: 2020-01-01}",
    "vocabulary.yaml": """
groups:
  shelf: {title: A shelf}
  hook: {title: A hook}
applications:
  shelf:
    title: Shelf on hooks
    is: [shelf]
    parts:
      hook: {title: Hook, is: [hook]}
    results: [R_d]
    count: n
grants:
  shelf: {source: {clause: "1"}}
rules:
  shelf:
    load: {input: true, title: Load, unit: N, min: 0}
    n: {input: true, title: Hooks, type: integer, min: 1}
    depth: {input: true, title: Depth, unit: mm}
    edge: {input: true, title: Edge distance, unit: mm, allow_none: true}
    factor: {input: true, title: Partial factor, default: 2}
  hook:
    model: {input: true, title: Model, type: text}
    size: {input: true, title: Size, unit: mm, filter: diameter}
    finish: {input: true, title: Finish, type: text}
""",
    "rules.yaml": """
tables:
  - name: catalogue
    group: hook
    catalogue: true
    title: Hooks
    source: {clause: "2"}
    by: {model: exact, size: exact, finish: exact}
    gives: {strength: {title: Strength, unit: kN, settable: true}}
    rows:
      - [A, 4, bare, 1.0]
      - [A, 6, [bare, black], 2.0]
      - [B, 6, bare, 3.0]
      - [B, 8, bare, "?"]
  - name: depth_factor
    group: shelf
    title: Depth factor
    source: {clause: "3.1", table: "2"}
    by: {depth: linear}
    gives: {k_depth: {title: Depth factor}}
    rows:
      - [100, 1.0]
      - [300, 0.5]
      - [400, 0.5]
rules:
  shelf:
    R_k:
      title: Capacity of a hook
      unit: N
      source: {clause: "3.2", equation: "4"}
      least:
        bending: k_depth * hook.strength
        wall: 2.5 kN
    R_d: {title: Design capacity, unit: N, source: {clause: "3.3"}, mode_of: R_k, value: n * R_k / factor}
    shallow: {title: The shelf is shallow, source: {clause: "3.10"}, covers: depth <= 350, withholds: [R_k]}
    bearing: {title: Bearing, source: {clause: "4"}, demand: load, capacity: R_d}
    edge_distance: {title: Edge distance, source: {clause: "5"}, provided: edge, at_least: 7 * hook.size}
    fits: {title: The hook fits, possible: hook.size < depth, blame: depth}
""",
}
# R_k = min(0.75 * 2000, 2500) = 1500; R_d = 2 * 1500 / 2 = 1500; utilisation 0.8.
DESIGN = {
    "approval": "SHELF-1",
    "application": "shelf",
    "load": 1200,
    "n": 2,
    "depth": 200,
    "edge": 50,
    "hook.model": "A",
    "hook.size": 6,
    "hook.finish": "bare",
}


def shelf(folder, *edits):
    """Writes the pack, with each (old, new) text replaced."""
    files = dict(SHELF)
    for old, new in edits:
        assert any(old in text for text in files.values()), old
        files = {name: text.replace(old, new) for name, text in files.items()}
    return write_files(folder, files)


def design(**changes):
    changed = DESIGN | {key.replace("__", "."): value for key, value in changes.items()}
    return {key: value for key, value in changed.items() if value is not None}
