class Door [
    knock [ ^[self open: 1] value ]
]
'before' print.
Door new knock
