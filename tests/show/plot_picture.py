"""Pictures, read back as a reader would: the ticks give the scale, and the paths must then lie
where the mathematics puts them."""
import math
import re
import xml.etree.ElementTree as ET

SVG = "{http://www.w3.org/2000/svg}"
POLYGON = [(0, 0), (1, 4), (5, 5), (7, 1)]
ARCH = f"bezier({POLYGON})"


def bezier_at(points, t, weights=None):
    n = len(points) - 1
    shares = [math.comb(n, i) * t**i * (1 - t)**(n - i) * (weights[i] if weights else 1)
              for i in range(n + 1)]
    return tuple(sum(s * x for s, x in zip(shares, xs)) / sum(shares) for xs in zip(*points))


def distance_to(p, lines):
    def to_segment(a, b):
        along = sum((p[k] - a[k]) * (b[k] - a[k]) for k in (0, 1)) / (math.dist(a, b)**2 or 1)
        return math.dist(p, bezier_at([a, b], min(max(along, 0), 1)))
    return min(to_segment(a, b) for line in lines for a, b in zip(line, line[1:]))


def pairs(text):
    return [tuple(map(float, pair.split(","))) for pair in text.split()]


def subpaths(data):
    lines = []
    for verb, numbers in re.findall(r"([MLlQC])([^MLlQCz]*)", data):
        points = pairs(numbers)
        if verb == "M":
            lines.append(points)
        elif verb == "l":
            for dx, dy in points:
                lines[-1].append((lines[-1][-1][0] + dx, lines[-1][-1][1] + dy))
        elif verb == "L":
            lines[-1] += points
        else:
            points.insert(0, lines[-1][-1])
            lines[-1] += [bezier_at(points, k / 64) for k in range(1, 65)]
    return lines


class Picture:
    def __init__(self, text):
        self.text = text
        self.root = ET.fromstring(text)
        self.legend = ["".join(t.itertext()) for t in self.within("legend", "text")]
        for legend in self.find("legend"):
            legend.clear()

    def find(self, name):
        return [e for e in self.root.iter() if e.get("class") == "pf-" + name]

    def within(self, name, tag):
        return [e for group in self.find(name) for e in group.iter(SVG + tag)]

    def lines(self, name="curve"):
        return [line for path in self.find(name) for line in subpaths(path.get("d"))]

    def marks(self, name):
        circles = [(float(c.get("cx")), float(c.get("cy"))) for c in self.within(name, "circle")]
        corners = [subpaths(path.get("d"))[0] for path in self.within(name, "path")]
        return circles + [bezier_at([c[0], c[2]], 0.5) for c in corners]

    def labels(self):
        return ["".join(t.itertext()) for t in self.within("labels", "text")]

    def texts(self):
        return ["".join(t.itertext()) for t in self.root.iter(SVG + "text")]

    def ticks(self, k):
        """Pairs of a number and its place, on an axis in the plane."""
        anchor = ["middle", "end"][k]
        numbers = [float(t.text.replace("−", "-")) for t in self.within("ticks", "text")
                   if t.get("text-anchor") == anchor]
        places = [a[k] for a, b in self.lines("axis") if a[k] == b[k] and math.dist(a, b) < 5]
        assert len(numbers) == len(places) >= 2
        return list(zip(numbers, places))

    def scale(self, k):
        (a, at_a), *_, (b, at_b) = self.ticks(k)
        return (at_b - at_a) / (b - a)

    def place(self, point):
        return tuple(self.ticks(k)[0][1] + (float(x) - self.ticks(k)[0][0]) * self.scale(k)
                     for k, x in enumerate(point))

    def has_marks(self, name, points):
        marks = self.marks(name)
        return len(marks) == len(points) and all(
            min(math.dist(self.place(p), mark) for mark in marks) < 0.25 for p in points)

    def passes(self, points, name="curve"):
        lines = self.lines(name)
        return all(distance_to(self.place(p), lines) < 0.3 for p in points)

    def color_at(self, x, y):
        """The fill of the last region of shading that holds a point."""
        def holds(path):
            return sum((a[1] > y) != (b[1] > y)
                       and x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
                       for line in subpaths(path.get("d"))
                       for a, b in zip(line, line[1:] + line[:1])) % 2
        fills = [path.get("fill") for path in self.within("surface", "path") if holds(path)]
        return tuple(bytes.fromhex(fills[-1][1:])) if fills else None


def drawer(polarform):
    """The fixture `draw`."""
    return lambda program: Picture(polarform("-", input="symbols t; " + program).stdout)
