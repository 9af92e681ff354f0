"""Draw demo.png, beside this file, from the folder that `distmort demo --out results` wrote.

python docs/images/demo.py results
"""

import sys
from io import BytesIO
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure
from PIL import Image

from distmort import report

WIDTH, HEIGHT, DOTS = 14.4, 8.0, 120  # inches, and dots to the inch
result = Path(sys.argv[1] if len(sys.argv) > 1 else "results") / "current"


def table(name, rows="sex == 'male'"):
    return pd.read_parquet(result / f"{name}.parquet").query(rows)


def image(figure, dots=DOTS):
    figure.savefig(stream := BytesIO(), format="png", dpi=dots)
    return Image.open(stream).convert("RGB")


areas = pd.read_parquet(result / "areas.parquet")
smoothed = report.plot_map(table("smooth/expectancy"), areas, "ex")
slope = report.plot_slope(table("inequality/groups"))
gap = report.plot_gap_by_age(table("inequality/ages"))
regions = report.plot_adjustment(table("risk/groups", "sex == 'male' and ages == '70-79'"))
policies = report.plot_prevented(table("scenarios/totals", "scope == 'national'"))
smoothed.subfigs[0].texts[-1].set_text("Life expectancy at birth (years)")
policies.set_size_inches(regions.get_size_inches()[0], 3.3)

panels = [
    (f"Life expectancy in {len(areas):,} small areas", smoothed, (0.1, 0.6), 1.15),
    ("The slope of inequality", slope, (5.35, 0.6), 1),
    ("The gap between deciles, by age", gap, (9.9, 0.6), 1),
    ("Regions, allowing for their traits", regions, (5.35, 4.2), 0.93),
    ("Deaths that policies could prevent", policies, (9.9, 4.2), 1),
]
frame = Figure((WIDTH, HEIGHT))
banner = {"facecolor": "#fbe3b4", "linewidth": 0, "pad": 6}
frame.text(
    0.015,
    0.96,
    "Simulated data, from distmort demo. All but the last panel are for males.",
    size=12,
    color="#4d3000",
    bbox=banner,
)
sheet = image(frame)
for title, figure, (x, y), scale in panels:
    figure.subfigs[0].texts[0].set(text=title, color="#12344f")
    sheet.paste(image(figure, DOTS * scale), (round(x * DOTS), round(y * DOTS)))
sheet.save(Path(__file__).with_suffix(".png"), optimize=True)
