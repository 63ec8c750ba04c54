"""Rechecks a draw with nothing but Python: recheck.py TERMS.csv SEED [DRAW]"""
import csv, hashlib, itertools, sys
from collections import defaultdict
from fractions import Fraction

path, seed, draw = (sys.argv[1:] + ["1"])[:3]
coefficients, pairs, chances = {}, defaultdict(list), defaultdict(Fraction)
for line in csv.DictReader(open(path, encoding="utf-8", newline="")):
    coefficients[line["term"]] = Fraction(line["coefficient"])
    if line["row"]:
        pair = f"{line['row']} -> {line['column']}"
        pairs[line["term"]].append(pair)
        chances[pair] += Fraction(line["coefficient"])
total = sum(coefficients.values())


def winner():
    """The term whose stretch holds u. Each digest narrows the range in which u lies."""
    low, width = Fraction(0), Fraction(1)
    for block in itertools.count(1):
        digest = hashlib.sha256(f"{seed}:{draw}:{block}".encode()).hexdigest()
        width /= 2**256
        low += int(digest, 16) * width
        start = 0
        for term, coefficient in coefficients.items():
            end = start + coefficient / total
            if start <= low and low + width <= end:
                return term
            start = end


for pair, chance in sorted(chances.items()):
    print(f"{pair} has the chance {chance / total}")
print(f"Draw {draw} is term {winner()}: {', '.join(pairs[winner()])}")
