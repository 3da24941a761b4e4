"""Reading reports back, with none of the engine's code: as a person would read the printed formula."""

import math
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

_PLAIN = str.maketrans({"·": "*", "−": "-", "^": "**", "°": "", "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")"})
_PLAIN |= str.maketrans({"√": "sqrt", "π": "pi", "∞": "inf", "≤": "<=", "≥": ">=", "≠": "!=", "=": "=="})
_PLAIN |= str.maketrans({"∈": " in ", "∉": " not in ", "“": "'", "”": "'"})
_WORDS = {"sqrt": math.sqrt, "floor": math.floor, "ceil": math.ceil, "exp": math.exp, "ln": math.log}
_WORDS |= {"pi": math.pi, "inf": math.inf, "none": math.inf, "min": min, "max": max, "abs": abs}
for _name in ("sin", "cos", "tan"):
    _WORDS[_name] = lambda x, name=_name: getattr(math, name)(math.radians(x))
    _WORDS[f"{_name}2"] = lambda x, name=_name: _WORDS[name](x) ** 2
    _WORDS[f"arc{_name}"] = lambda x, name=_name: math.degrees(getattr(math, f"a{name}")(x))


def _word(text):
    return f" {text} " if text in ("and", "or", "not") else text


def _bracketed(text, is_bracket):
    return f"abs({text[1:-1]})" if is_bracket and text[0] == "|" else text


def _mathml(element):
    parts = [_mathml(child) for child in element]
    shapes = {"mfrac": "(({})/({}))", "msup": "{}^({})", "msub": "{}_{}", "msubsup": "{}_{}^({})", "msqrt": "√({})"}
    if element.tag in shapes:
        return shapes[element.tag].format(*parts)
    return _bracketed("".join(parts), element[0].text == "|") if parts else _word(element.text)


def mathml_text(markup):
    return "".join(_mathml(ElementTree.fromstring(each)) for each in re.findall("<math .*?</math>", markup))


def typst_text(content):
    """The same from what typst reports of an equation."""
    if content["func"] == "frac":
        return f"(({typst_text(content['num'])})/({typst_text(content['denom'])}))"
    if content["func"] == "root":
        return f"√({typst_text(content['radicand'])})"
    if content["func"] == "attach":
        low, high = (content.get(key) and typst_text(content[key]) for key in ("br", "tr"))
        return typst_text(content["base"]) + (f"_{low}" if low else "") + (f"^({high})" if high else "")
    inner = content.get("children") or [content[key] for key in ("body", "child") if key in content]
    return _bracketed("".join(map(typst_text, inner)) or _word(content.get("text", "")), content["func"] == "lr")


def read(text, **values):
    line = re.sub(r"(sin|cos|tan)\^\(2\)", r"\g<1>2", text).translate(_PLAIN)
    return eval(line.strip(), {"__builtins__": {}}, _WORDS | values)


class Page(HTMLParser):
    """A page's tags, attribute names and visible text."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.styles, self._texts = set(), set(), "", []
        self._last = None
        self.feed(html)
        self.text = " ".join(" ".join(self._texts).split())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)
        self._last = tag

    def handle_data(self, data):
        if self._last == "style":
            self.styles += data
        else:
            self._texts.append(data)


def write_pack(folder, rules, sketches=None):
    """A pack with the application `plate`, which needs no approval."""
    folder.mkdir(exist_ok=True)
    (folder / "pack.yaml").write_text("id: plates\nkind: shared\ntitle: Plates\n")
    head = "groups: {plate: {title: Plate}}\napplications:\n"
    head += "  plate: {title: A plate, open: true, is: [plate], results: [R]}\n"
    (folder / "rules.yaml").write_text(head + rules, encoding="utf-8")
    if sketches:
        (folder / "sketches.yaml").write_text(sketches, encoding="utf-8")
    return folder


PLATE = """
rules:
  plate:
    b: {input: true, title: Breadth, unit: mm}
    F: {input: true, title: Load, unit: N}
    finish: {input: true, title: Finish, type: text, options: [raw, painted], default: raw}
    f: {title: Strength, unit: N/mm, source: {clause: "1"}, value: 20}
    R: {title: Capacity, unit: N, source: {clause: "2"}, value: f * b}
    holds: {title: The plate holds, source: {clause: "3"}, demand: F, capacity: R}
"""
