"""YAML files as an editor sees them: an ordinary loader, and the stock validator on the schema that they name."""

import json
import re
from functools import cache

import yaml
from jsonschema import Draft202012Validator
from referencing import Registry, Resource


@cache
def validator(path):
    schemas = {each.name: json.loads(each.read_text(encoding="utf-8")) for each in path.parent.glob("*.schema.json")}
    registry = Registry().with_resources((name, Resource.from_contents(schema)) for name, schema in schemas.items())
    return Draft202012Validator(schemas[path.name], registry=registry.crawl())


def editor_faults(path):
    text = path.read_text(encoding="utf-8")
    named = re.search(r"^# yaml-language-server: \$schema=(\S+)$", text, re.MULTILINE)
    if not named or not (schema := (path.parent / named[1]).resolve()).is_file():
        return [f"{path}: names no schema that exists"]
    data = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return [f"{path}: {error.json_path}: {error.message[:200]}" for error in validator(schema).iter_errors(data)]
