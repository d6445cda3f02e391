"The package Complex, which also changes what real numbers answer."
-4 sqrt printNl.
PackageLoader fileInPackage: 'Complex'.
| z |
z := 1 + 2 i.
{z. z * z conjugate. z / (1 - 2 i). 1.5 - z. z squared. z abs. z sqrt. z exp. z ln. z reciprocal. z = (1 + 2 i). z storeString.
 -4 sqrt. 16 sqrt. -2.0 ln. Complex rho: 2 theta: 1. Complex real: 1 imaginary: 0}
    do: [:each | each printNl].
