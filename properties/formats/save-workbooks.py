"""Saves workbooks with openpyxl, XlsxWriter and pandas, and lists the labels that each displays."""
import json
from datetime import date, datetime, time, timedelta

import openpyxl
import pandas as pd
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

ROWS = [[0.125, 0.25, 0.625], [0.375, 0.5, 0.125], [0.5, 0.25, 0.25]]
DAYS = [date(2026, 3, day) for day in (2, 3, 10)]
TIMES = [time(9), time(10, 30), time(15, 5)]
MOMENTS = [datetime.combine(DAYS[0], moment) for moment in TIMES]

# Three values, their number format, and what a spreadsheet displays for them.
CASES = {
    "iso": (DAYS, "yyyy-mm-dd", ["2026-03-02", "2026-03-03", "2026-03-10"]),
    "german": (DAYS, "dd\\.mm\\.yyyy", ["02.03.2026", "03.03.2026", "10.03.2026"]),
    "day-month": (DAYS, "d-mmm", ["2-Mar", "3-Mar", "10-Mar"]),
    "weekday": (DAYS, "ddd d", ["Mon 2", "Tue 3", "Tue 10"]),
    "day-alone": (DAYS, "d", ["2", "3", "10"]),
    "french": (DAYS, "[$-40C]d mmmm", ["2 mars", "3 mars", "10 mars"]),
    "era": (DAYS, '[$-411]ggge"年"m"月"d"日"', [f"令和8年3月{day}日" for day in (2, 3, 10)]),
    "time": (TIMES, "h:mm", ["9:00", "10:30", "15:05"]),
    "twelve-hours": (TIMES, "h:mm AM/PM", ["9:00 AM", "10:30 AM", "3:05 PM"]),
    "moment": (MOMENTS, "d/m/yy hh:mm", ["2/3/26 09:00", "2/3/26 10:30", "2/3/26 15:05"]),
    "duration": ([timedelta(hours=h) for h in (1.5, 24, 36)], "[h]:mm", ["1:30", "24:00", "36:00"]),
    "prefixed": ([101, 102, 103], '"Room "0', ["Room 101", "Room 102", "Room 103"]),
    "zeros": ([7, 42, 310], "0000", ["0007", "0042", "0310"]),
    "text": (["R&D <1>", "𠮷田", "a_x0041_"], "General", ["R&D <1>", "𠮷田", "a_x0041_"]),
}

expected = {}


def with_openpyxl(name, values, code, from_1904=False, iso_dates=False):
    book = openpyxl.Workbook(iso_dates=iso_dates)
    if from_1904:
        book.epoch = CALENDAR_MAC_1904
    # openpyxl leaves it to its caller to escape what looks like an escape.
    values = [v.replace("_x", "_x005F_x") if isinstance(v, str) else v for v in values]
    for index, value in enumerate(values):
        for place in [(1, index + 2), (index + 2, 1)]:
            book.active.cell(*place, value).number_format = code
        for column, entry in enumerate(ROWS[index]):
            book.active.cell(index + 2, column + 2, entry).number_format = "0%"
    book.save(name)


def with_xlsxwriter(name, write_label, **options):
    with xlsxwriter.Workbook(name, options) as book:
        sheet = book.add_worksheet()
        for index in range(3):
            write_label(book, sheet, 0, index + 1, index)
        for index, row in enumerate(ROWS):
            write_label(book, sheet, index + 1, 0, index)
            sheet.write_row(index + 1, 1, row)


for case, (values, code, shown) in CASES.items():

    def formatted(book, sheet, row, column, index):
        sheet.write(row, column, values[index], book.add_format({"num_format": code}))

    with_openpyxl(f"openpyxl-{case}.xlsx", values, code)
    with_openpyxl(f"openpyxl-1904-{case}.xlsx", values, code, from_1904=True)
    with_xlsxwriter(f"xlsxwriter-{case}.xlsx", formatted)
    with_xlsxwriter(f"xlsxwriter-1904-{case}.xlsx", formatted, date_1904=True, constant_memory=True)
    with_openpyxl(f"openpyxl-iso-{case}.xlsx", values, code, iso_dates=case != "duration")
    for writer in ["openpyxl", "openpyxl-1904", "openpyxl-iso", "xlsxwriter", "xlsxwriter-1904"]:
        expected[f"{writer}-{case}.xlsx"] = shown


def rich(book, sheet, row, column, index):
    sheet.write_rich_string(row, column, "Team ", book.add_format({"bold": True}), "ABC"[index], "!")


def computed(book, sheet, row, column, index):
    sheet.write_formula(row, column, f'="Week "&{index + 1}', None, f"Week {index + 1}")


with_xlsxwriter("rich.xlsx", rich)
with_xlsxwriter("rich-inline.xlsx", rich, constant_memory=True)
expected["rich.xlsx"] = expected["rich-inline.xlsx"] = ["Team A!", "Team B!", "Team C!"]
with_xlsxwriter("computed.xlsx", computed)
expected["computed.xlsx"] = ["Week 1", "Week 2", "Week 3"]

for engine in ["openpyxl", "xlsxwriter"]:
    for case, names, shown in [
        ("days", DAYS, CASES["iso"][2]),
        ("moments", pd.DatetimeIndex(MOMENTS), [str(moment) for moment in MOMENTS]),
        ("times", TIMES, [str(moment) for moment in TIMES]),
    ]:
        pd.DataFrame(ROWS, names, names).to_excel(f"pandas-{engine}-{case}.xlsx", engine=engine)
        expected[f"pandas-{engine}-{case}.xlsx"] = shown

with_openpyxl("uncomputed-openpyxl.xlsx", ['="A"', '="B"', '="C"'], "General")
with_xlsxwriter("uncomputed-xlsxwriter.xlsx", lambda _, sheet, *at: sheet.write(*at[:2], '="A"'))

with open("expected.json", "w") as file:
    json.dump(expected, file)
