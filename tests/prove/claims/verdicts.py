"""Writing a case as a worksheet, and holding its verdict against the independent reading."""
import itertools
import re
from fractions import Fraction

from .draws import GRID, Draw, conjunction
from .reading import constant, evaluate, read
from .reals import Unsure

HEADER = "symbols t, x, y, z, a, b, c\n"
SAMPLES = 10
FAR_AND_NEAR = GRID + [Fraction(-99), Fraction(99)]
IN_WORDS = re.compile(r"\.\.\.|…|^(each|knots|real|values) ")


class Wrong(Exception):
    """The verdict says what is not so."""


def make_case(family, seed):
    d = Draw(f"{family.__name__} {seed}")
    case = family(d)
    case.symbols, case.draw = tuple(d.point), d
    lines, loop = [], ""
    if case.hypotheses and case.truth is None and d.random() < 0.1:
        case.loop, loop = [Fraction(k) for k in range(3)], " for k in 0..2"
        case.claim = f"({case.claim}) " + d.choice(["or t < k", "if k == 1 else t^2 >= -k"])
        case.hypotheses = case.hypotheses + [f"t {d.choice(['!=', '<=', '>'])} k"][:d.randrange(2)]
    claim, stated = case.claim, case.hypotheses
    for setup, name, text in case.parts:
        if text in claim and name not in claim and d.random() < 0.4:
            lines += [setup, f"{name} = {text}", "forget"]
            claim = claim.replace(text, name)
    if stated and not loop and d.random() < 0.2:
        cut = d.randint(1, len(stated))
        if evaluate(read(conjunction(stated[:cut]), case.symbols), d.point) is True:
            lines += [f"assume {h}" for h in stated[:cut]]
            stated = stated[cut:] or None
    where = "" if stated is None else f" where {', '.join(stated) or 'true'}"
    kind = d.choice(["check"] * 6 + ["erratum", "slip"])
    case.program = "\n".join(lines + [f'{kind} "{seed}": {claim}{loop}{where}', "forget\n"])
    return case


def show(point):
    return ", ".join(f"{s} = {v if isinstance(v, Fraction) else v.interval(128)[0] / 2**128}"
                     for s, v in point.items())


def condition(text):
    text = re.sub(r", (?=\w+ = )", " and ", text)
    return re.sub(r"\b(at|where) ", "", text).replace(" = ", " == ")


def read_point(text):
    pairs = (pair.split(" = ") for pair in re.split(r", (?=\w+ = )", text) if pair)
    return {name: constant(value) for name, value in pairs}


class Audit:
    def __init__(self, case, verdict):
        self.case, self.verdict = case, verdict
        self.names = case.symbols + ("k",) * bool(case.loop)
        self.meets = read(conjunction(case.hypotheses), self.names)

    def admitted(self):
        """Samples that meet the hypotheses. A small region gets a second, longer search."""
        for count in SAMPLES, 8 * SAMPLES:
            points = self.case.draw.samples(count)
            if self.case.loop:
                points = [p | {"k": k} for p in points for k in self.case.loop]
            points = [p for p in points if evaluate(self.meets, p) is True]
            if len(points) > 1 or self.case.truth == "unmeetable":
                break
        return points

    def proof(self):
        case, given = self.case, self.verdict.get("given", [])
        if case.truth == "unmeetable":
            raise Wrong("nothing meets the hypotheses")
        if self.verdict["generic"] and "..." in self.verdict.get("except", "..."):
            return "generic"  # the exceptions are not named, or not in full
        conditions = [condition(g) for g in given if not IN_WORDS.search(g)]
        is_all_named = len(conditions) == len(given)
        granted = read(conjunction(conditions), self.names)
        excepted = read(condition(self.verdict.get("except", "false")), self.names)
        claim, sampled = read(case.claim, self.names), False
        for point in self.admitted():
            value = evaluate(claim, point)
            sampled |= value is True
            if value in (True, Unsure) or evaluate(excepted, point) is not False:
                continue
            if value is False and not case.may_narrow and case.hypotheses is not None:
                raise Wrong(f"it is false at {show(point)}")
            if evaluate(granted, point) is True and (value is False or is_all_named):
                raise Wrong(f"it is {value} at {show(point)}")
        for exception in self.verdict.get("except", "").split(" or "):
            if exception.startswith("at ") and len(self.names) == 1:
                if evaluate(claim, read_point(exception[3:])) is True:
                    raise Wrong(f"it is true {exception}")
        return "proved" if sampled else "proved, not sampled"

    def counterexample(self):
        """A symbol that is not shown has cancelled, and some value of it must do."""
        if self.case.truth:
            raise Wrong(f"it is {self.case.truth} by construction")
        found = self.verdict["counterexample"]
        shown = read_point(found.get("at", "")) | read_point(found.get("case", ""))
        shown = {name: value for name, value in shown.items() if name in self.names}
        claim, unsure = read(self.case.claim, self.names), False
        d = self.case.draw
        others = itertools.chain([d.point], (
            {s: d.choice(FAR_AND_NEAR + d.spots[s]) for s in d.point}
            for _ in range(300 * (len(shown) < len(self.names)))))
        for point in (other | shown for other in others):
            values = evaluate(self.meets, point), evaluate(claim, point)
            if values == (True, False):
                return "false"
            unsure |= values in [(True, Unsure), (Unsure, False), (Unsure, Unsure)]
        if not unsure:
            raise Wrong(f"the hypotheses and the claim are {values} there")
        return "false, not confirmed"

    def error(self):
        message = self.verdict["error"].splitlines()[0]
        if "no values meet" in message:
            for point in self.admitted():
                raise Wrong(f"{show(point)} meets the hypotheses")
            return "unmeetable"
        if re.search("rule out|division by zero|domain|negative|no derivative", message):
            claim = read(self.case.claim, self.names)
            valued = {p.get("k") for p in self.admitted() if evaluate(claim, p) in (True, False)}
            if len(valued) < len(self.case.loop or [None]):
                return "no value"
        return "refused"

    def outcome(self):
        verdict = self.verdict
        if "error" in verdict or "not_decided" in verdict:
            if verdict["passed"]:
                raise Wrong("it passed without a verdict")
            return self.error() if "error" in verdict else "not decided"
        is_false = verdict["false_cases"] > 0
        if verdict["passed"] != (is_false == (verdict["kind"] != "check")):
            raise Wrong("`passed` does not follow from the verdict")
        return self.counterexample() if is_false else self.proof()
