"The literals that the course's syntax lacks."
{16r1F. 16r-1F. -2r101. 36rZ. 1_000_000. 2r1.1. 16r1.8. 2r1e4} printNl.
({1.5. 1.5e0. 1.5d0. 1e3. 2d. 1e-2} collect: [:each | each class]) printNl.
{1.50s. 1.5s3. -0.25s2. 3s} printNl.
{$<65>. 3-2. 3--2. 3*-2. - 4} printNl.
#(1 #(2 1.5s1) #sym 'text' $c nil true #[1 2]) printNl.
Object subclass: Table [
    Made := 0.
    Table class >> make [ ^Made := Made + 1 ]
]
Table extend [ serial [ ^##(Table make * 10) ] binding [ ^#{Table} value ] ]
{Table make. Table new serial. Table new serial. Table new binding} printNl.
##(| a | a := 6. a * 7) printNl
