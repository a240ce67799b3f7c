"""Evaluates a claim of every_degree.pf at given integers, in SymPy's polynomials."""
import ast
import math
import operator
import re
from collections import defaultdict
from functools import lru_cache

from sympy import QQ, ring

INTEGERS = "n m k i j r".split()
RING, *VARIABLES = ring("t s u v", QQ)
RELATIONS = {"Eq": operator.eq, "NotEq": operator.ne, "Lt": operator.lt, "LtE": operator.le,
             "Gt": operator.gt, "GtE": operator.ge}
UNDEFINED = (ZeroDivisionError, ValueError)


def whole(x):
    if x.denominator != 1:
        raise ValueError
    return int(x)


def binomial(n, k):
    return QQ(math.comb(whole(n), whole(k)) if 0 <= k <= n else 0)


def power(x, e):
    return QQ(1) if e == 0 else x ** whole(e) if e > 0 else divide(QQ(1), x ** whole(-e))


def divide(x, y):
    if not RING(y).is_ground:
        raise NotImplementedError
    return x * (1 / RING(y).LC)


def bernstein(*args):
    if len(args) == 3:
        return bernstein([args[0] - args[1], args[1]], [1 - args[2], args[2]])
    index, point = args
    if min(index) < 0:
        return QQ(0)
    ways = QQ(math.factorial(whole(sum(index))), math.prod(math.factorial(whole(i)) for i in index))
    return math.prod(map(power, point, index), start=ways)


def diff(e, x, order=QQ(1)):
    if order < 0:
        raise ValueError
    return e if order == 0 else diff(RING(e).diff(x), x, order - 1)


def integrate(e, x, a, b):
    place = VARIABLES.index(x)
    primitive = x * RING({powers: c / (powers[place] + 1) for powers, c in RING(e).items()})
    return primitive.compose(x, RING(b)) - primitive.compose(x, RING(a))


def subs(e, **values):
    if set(values) & set(INTEGERS):
        raise NotImplementedError
    return RING(e).compose([(VARIABLES["tsuv".index(name)], RING(x)) for name, x in values.items()])


class Translation(ast.NodeTransformer):
    @staticmethod
    def call(name, *args):
        return ast.Call(ast.Name(name, ast.Load()), list(args), [])

    def visit_Constant(self, node):
        return self.call("QQ", node)

    def visit_BinOp(self, node):
        self.generic_visit(node)
        name = {ast.Pow: "power", ast.Div: "divide", ast.BitOr: "span"}.get(type(node.op))
        return self.call(name, node.left, node.right) if name else node

    def visit_Compare(self, node):
        self.generic_visit(node)
        sides = [node.left, *node.comparators]
        links = [self.call("compare", ast.Constant(type(op).__name__), a, b)
                 for op, a, b in zip(node.ops, sides, sides[1:])]
        return ast.BoolOp(ast.And(), [ast.Constant(True), *links])


@lru_cache
def translate(text):
    tree = ast.parse(text.replace("^", "**").replace("..", "|").replace("true", "1"), mode="eval")
    return compile(ast.fix_missing_locations(Translation().visit(tree)), "claim", "eval")


def family(rng):
    """Its entries often rise, or are convex, so that they meet such hypotheses."""
    degree = rng.randrange(4)
    entries = defaultdict(lambda: QQ(rng.randint(-3, 30), rng.randint(1, 4)))
    if degree == 3:
        return entries
    return {QQ(k): QQ(rng.randint(0, 1) + 2 * (k + 20) ** degree, 2) for k in range(-20, 60)}


FUNCTIONS = {
    "QQ": QQ, "power": power, "divide": divide, "bernstein": bernstein, "C": binomial,
    "diff": diff, "subs": subs, "integrate": integrate,
    "B": lambda n, k: bernstein(n, k, VARIABLES[0]),
    "factorial": lambda n: QQ(math.factorial(whole(n))),
    "span": lambda a, b: map(QQ, range(whole(a), whole(b) + 1)),
    "sum": lambda terms: sum(terms, QQ(0)),
    "prod": lambda terms: math.prod(terms, start=QQ(1)),
}


def holds(claim, integers, rng, generic=False):
    """At random real values: True, False, or None where the hypotheses fail."""
    def real():
        if generic:
            return QQ(rng.randrange(1, 10**9), 10**9 + 7)
        return QQ(rng.choice([-9, -2, 0, 1, 3, 5, 8, 9, 10, 14, 30]), 10)

    point = [real() for _ in VARIABLES]
    names = {
        **FUNCTIONS, **dict(zip("tsuv", VARIABLES)),
        **{name: QQ(value) for name, value in integers.items()},
        **{name: defaultdict(real) if generic else family(rng) for name in "PQW"},
        "S": defaultdict(lambda: defaultdict(real)),
        "a": real(), "b": 100 * real() + 1, "c": real(), "w": 1 - VARIABLES[2] - VARIABLES[3],
        "abs": lambda x: x if RING(x)(*point) > 0 else -x,
        "compare": lambda op, a, b: RELATIONS[op](RING(a - b)(*point), 0),
    }
    body, hypotheses = claim.split(" where ")
    if not all(eval(translate(f"[{hypotheses}]"), names)):
        return None
    has_clause = re.search(r"\) for \w in ", re.sub(r"(sum|all|prod)\(.*", "", body))
    try:
        return eval(translate(f"all({body})" if has_clause else body), names)
    except UnboundLocalError:  # in Python, a loop's range cannot name what its variable hides
        raise NotImplementedError from None
