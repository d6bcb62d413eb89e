"""Write the blank data sheets and the simulated example of each layout, into this folder."""

from pathlib import Path

import numpy as np
import pandas as pd
import xlsxwriter

import tagshed_lib as ts

HERE = Path(__file__).parent
HELP = {
    "Species": "Choose from the list, or type another.",
    "Tagger": "Who placed the tags. Always spell it the same way.",
    "Cruise": "The cruise on which the fish was tagged.",
    "Length (cm)": "The length at release.",
    "Tags at release": "2 or 1.",
    "Release date": "Year first, as in 2026-05-09.",
    "Recovery date": "Leave empty if the fish was never seen again.",
    "Tags at recovery": "What the fish still had. Choose 1 if the side is not known.",
}
LISTS = {
    "Species": ["BET", "SKJ", "YFT"],
    "Tags at release": ["2", "1"],
    "Tags at recovery": ["both", "left", "right", "1"],
}


def blank_sheets() -> None:
    (HERE / "blank.csv").write_text(",".join(HELP) + "\n", encoding="utf-8")
    with xlsxwriter.Workbook(HERE / "blank.xlsx") as book:
        sheet, bold = book.add_worksheet("Fish"), book.add_format({"bold": True})
        date = book.add_format({"num_format": "yyyy-mm-dd"})
        sheet.freeze_panes(1, 0)
        for column, (header, text) in enumerate(HELP.items()):
            sheet.set_column(column, column, 17, date if "date" in header else None)
            sheet.write_string(0, column, header, bold)
            rule: dict[str, object] = (
                {"validate": "list", "source": LISTS[header]} if header in LISTS else {}
            )
            rule = {
                "validate": "any",
                "input_message": text,
                "show_error": header != "Species",
            } | rule
            sheet.data_validation(1, column, 200_000, column, rule)


def examples() -> None:
    rng, size = np.random.default_rng(0), 1200
    fish = pd.DataFrame({
        "species": rng.choice(["SKJ", "YFT"], size), "tagger": rng.choice(list("ABCD"), size),
        "cruise": np.repeat(["C1", "C2"], size // 2), "length": rng.integers(38, 80, size),
        "date": np.repeat(["2020-02-14", "2020-09-21"], size // 2),
    })  # fmt: skip
    logs = ts.simulate(fish, 0.96, 0.15, recovery_rate=0.25)
    found = logs.recoveries.replace("", None)
    found = found.set_index(found["tag1"].fillna(found["tag2"]).astype(int) // 2)
    found = found.reindex(logs.releases["tag1"].astype(int) // 2).reset_index(drop=True)
    left, right = found["tag1"].notna(), found["tag2"].notna()
    released = fish.rename(columns={"date": "release date"}).assign(**{
        "recovery date": found["date"],
        "tags": np.select([left & right, left, right], ["both", "left", "right"], ""),
    })  # fmt: skip
    back = released[left | right]
    days = (pd.to_datetime(back["recovery date"]) - pd.to_datetime(back["release date"])).dt.days
    pooled = pd.crosstab(
        days.groupby(days // 180).transform("mean").round(1).rename("days"), back["tags"]
    )
    tables = {
        "releases": logs.releases, "recoveries": logs.recoveries, "released": released,
        "fish": back.drop(columns=["release date", "recovery date"]).assign(days=days),
        "pooled": pooled.reset_index(),
    }  # fmt: skip
    for name, table in tables.items():
        table.assign(origin="simulated").to_csv(HERE / f"example-{name}.csv", index=False)


if __name__ == "__main__":
    blank_sheets()
    examples()
