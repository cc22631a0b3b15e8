#!/usr/bin/env python3
"""Print each row of a workbook as openpyxl sees it, with the type of every cell."""

import sys

import openpyxl

for sheet in openpyxl.load_workbook(sys.argv[1]):
    for row in sheet.iter_rows():
        print(
            f"{sheet.title}:",
            "|".join(f"{cell.data_type}:{cell.value}" for cell in row if cell.value is not None),
        )
