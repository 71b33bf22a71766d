"""A trace's lines and tables as Typst, in the same columns and type sizes. Figures and front matter are left out."""

import json

from reportgen.engine.expression import PI, Binary, Call, Comparison, Name, Negative, Node, Number, parse, precedence
from reportgen.engine.trace import Json

_PREAMBLE = """#set page(paper: "a4", margin: (top: 36mm, right: 12mm, bottom: 13mm, left: 18mm))
#set text(size: 7.4pt)
#show math.equation: set text(size: 9.1pt)
#let lines(..cells) = table(columns: (7mm, 20mm, 42mm, 1fr), stroke: none, inset: 1mm, align: horizon, ..cells)
"""


def _text(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _maths(node: Node | Comparison, least: int = 0) -> str:
    match node:
        case Number(text, unit):
            return "pi" if node == PI else _text(f"{text} {unit}".strip())
        case Name(name):
            head, _, rest = name.partition("_")
            return f"italic({_text(head)})" + (f"_{_text(rest)}" if rest else "")
        case Negative(operand):
            return f"(-{_maths(operand, 2)})"
        case Call(function, arguments):
            inner = ", ".join(map(_maths, arguments))
            return f"{function}({inner})" if function in ("sqrt", "abs") else f"op({_text(function)})({inner})"
        case Comparison(relation, left, right):
            return f"{_maths(left)} {relation.replace('==', '=')} {_maths(right)}"
        case Binary("/", left, right):
            return f"display(frac({_maths(left)}, {_maths(right)}))"
        case Binary("**", left, right):
            return f"{_maths(left, 4)}^({_maths(right)})"
    rank = precedence(node)
    text = f"{_maths(node.left, rank)} {node.operator.replace('*', 'times')} {_maths(node.right, rank + 1)}"
    return f"({text})" if rank < least else text


def _line(step: Json) -> str:
    parts = [_maths(Name(step["symbol"]))] if "symbol" in step else []
    parts += [_maths(parse(step[key])) for key in ("formula", "numbers") if key in step]
    parts += [f"bold({_text(step['shown'] + ' ' + step['unit'])})"] if "shown" in step else []
    cells = (step["id"].rpartition(".")[2], step.get("cite", {}).get("clause", ""), step.get("title", ""))
    return ", ".join((*map(_text, cells), f"${' = '.join(parts)}$" if parts else _text(step.get("text", "")))) + ","


def typst_source(trace: Json) -> str:
    source = [_PREAMBLE]
    for calculation in trace["calculations"]:
        source.append(f"#pagebreak(weak: true)\n#heading({_text(calculation['id'])})\n#lines(")
        for step in calculation["steps"]:
            if step["kind"] == "heading":
                source.append(f")\n#heading(level: 2, {_text(step['title'])})\n#lines(")
            elif step["kind"] == "table":
                cells = ", ".join(_text(cell) for row in step["rows"] for cell in row)
                source.append(f")\n#table(columns: {len(step['columns'])}, {cells})\n#lines(")
            elif step["kind"] != "figure":
                source.append(_line(step))
        remarks = (*calculation["assumptions"], *calculation["exclusions"])
        source.append(f")\n#list({', '.join(map(_text, remarks))})")
    return "\n".join(source)
