"""Prints what a program can rely on in a module, as lines of text.

A compatible change only adds lines. It reads the source, so it needs no PuLP.
"""

import ast
import sys
from pathlib import Path


def is_public(name):
    return name == "__init__" or not name.startswith("_")


def of_method(owner, method):
    """A parameter keeps its place and default, and no required one may be added."""
    parameters = method.args.args[1:]
    required = len(parameters) - len(method.args.defaults)
    defaults = [""] * required + [" = " + ast.unparse(d) for d in method.args.defaults]
    yield f"{owner}.{method.name} requires just {required} parameters"
    for place, (parameter, default) in enumerate(zip(parameters, defaults), 1):
        yield f"{owner}.{method.name} takes {parameter.arg}{default} at place {place}"


def of_class(owner, declaration):
    for base in declaration.bases:
        yield f"{owner} extends {ast.unparse(base)}"
    for member in declaration.body:
        if isinstance(member, ast.Assign):
            yield f"{owner} has {ast.unparse(member)}"
        # Users do not construct a class whose constructor takes a private type.
        if (
            isinstance(member, ast.FunctionDef)
            and is_public(member.name)
            and ": _" not in ast.unparse(member.args)
        ):
            yield from of_method(owner, member)
    for node in ast.walk(declaration):
        if (
            isinstance(node, ast.Attribute)
            and isinstance(node.ctx, ast.Store)
            and ast.unparse(node.value) == "self"
            and is_public(node.attr)
        ):
            yield f"{owner} has {node.attr}"


source = Path(sys.argv[1])
for statement in ast.parse(source.read_text(encoding="utf-8")).body:
    if isinstance(statement, ast.ClassDef) and is_public(statement.name):
        print(*of_class(f"{source.stem}.{statement.name}", statement), sep="\n")
