"""The register of the kinds of part."""

from collections.abc import Callable
from typing import Any

from solver.graph.fields import Place
from solver.graph.model import Graph
from solver.parts.base import Part, PartSpec
from solver.parts.choice import ChoicePart, ChoiceSpec, MultipleChoicePart
from solver.parts.complex_quantity import ComplexPart, ComplexSpec
from solver.parts.equation import EquationPart, EquationPartSpec
from solver.parts.expression import ExpressionPart, ExpressionSpec
from solver.parts.function import FunctionPart, FunctionSpec
from solver.parts.quantity import QuantityPart, QuantitySpec
from solver.parts.table import TablePart, TableSpec
from solver.parts.text import TextPart, TextSpec
from solver.parts.vector import VectorPart, VectorSpec

KINDS: dict[str, tuple[type[PartSpec], Callable[[Any, Graph, Place], Part[Any]]]] = {
    "quantity": (QuantitySpec, QuantityPart),
    "expression": (ExpressionSpec, ExpressionPart),
    "equation": (EquationPartSpec, EquationPart),
    "function": (FunctionSpec, FunctionPart),
    "complex": (ComplexSpec, ComplexPart),
    "choice": (ChoiceSpec, ChoicePart),
    "multiple_choice": (ChoiceSpec, MultipleChoicePart),
    "text": (TextSpec, TextPart),
    "vector": (VectorSpec, VectorPart),
    "table": (TableSpec, TablePart),
}
