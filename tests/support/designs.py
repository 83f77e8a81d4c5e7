"""Published designs, as a student would type them at each step."""

LECTURES = {
    "given": "Z=12 φ=1,26 nmin=63",
    "series": "63 80 100 125 160 200 250 315 400 500 630 800",
    "range": "12,7",
    "formula": "3(1)2(3)2(6)",
    "group_range": "4",
    "rays": "-2 -3 -6",
    "teeth.1": "21/33 24/30 27/27",
    "teeth.2": "30/60 45/45",
    "teeth.3": "30/120 75/75",
    "speeds": "63,6 80 100 127,3 160 200 254,5 320 400 509 640 800",
    "deviation": "1,82",
}

WORKED_EXAMPLE = {
    "given": "Zn=12-16 n1=20 nmax=1000 nэл=1000",
    "phi": "1,41",
    "series": "22,4 31,5 45 63 90 125 180 250 355 500 710 1000",
    "range": "50",
    "formula": "3(1)2(3)2(6)",
    "group_range": "8",
    "rays": "-3 -3 -4",
    "input": "142/200",
    "teeth.1": "18/51 23/46 29/40",
    "teeth.2": "20/56 38/38",
    "teeth.3": "20/80 67/33",
    "speeds": "22.04 31.22 45.27 61.71 87.42 126.76 178.98 253.55 367.65 501.14 709.95 1029.42",
    "deviation": "3,56",
}

PRACTICUM = {
    "given": "Z=12 φ=1,41 Rn=45 nmax=500 nэл=960",
    "series": "11,2 16 22,4 31,5 45 63 90 125 180 250 355 500",
    "range": "45",
    "formula": "3(1)2(3)2(6)",
    "group_range": "8",
    "rays": "-3 -4 -4",
}

# The student project's task with its mistakes mended.
EIGHTEEN_SPEEDS = {
    "given": "Z=18 φ=1,26 nmin=12,5 nэ=1460 N=7,5",
    "series": "12,5 16 20 25 31,5 40 50 63 80 100 125 160 200 250 315 400 500 630",
    "range": "50",
    "formula": "3(1)3(3)2(9)",
    "group_range": "8",
    "rays": "-5 -6 -6",
    "input": "28/65",
    "teeth.1": "21/67 25/63 29/59",
    "teeth.2": "21/84 35/70 53/52",
    "teeth.3": "21/84 70/35",
}
