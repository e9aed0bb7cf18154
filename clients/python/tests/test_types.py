"""The types say what the OpenAPI document does."""

import typing
from collections.abc import Mapping

import httpx
import pytest

from emend import types

SHAPES = [shape for shape in vars(types).values() if typing.is_typeddict(shape)]
SCALARS = {str: "string", int: "integer", float: "number", bool: "boolean"}


def of_hint(hint: type) -> object:
    if typing.is_typeddict(hint):
        return hint.__name__
    if typing.get_origin(hint) is list:
        return [of_hint(typing.get_args(hint)[0])]
    return set(typing.get_args(hint)) or SCALARS[hint]


def of_schema(schema: Mapping[str, typing.Any]) -> object:
    if "$ref" in schema:
        return schema["$ref"].rpartition("/")[2]
    if "items" in schema:
        return [of_schema(schema["items"])]
    return set(schema.get("enum", ())) or schema["type"]


@pytest.mark.parametrize("shape", SHAPES, ids=lambda shape: shape.__name__)
def test_shape(url: str, shape: type) -> None:
    schema = httpx.get(f"{url}/openapi.json").json()["components"]["schemas"][shape.__name__]
    ours = {name: of_hint(hint) for name, hint in typing.get_type_hints(shape).items()}
    assert ours == {name: of_schema(field) for name, field in schema["properties"].items()}
    assert shape.__required_keys__ == set(schema["required"])
