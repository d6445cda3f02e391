PackageLoader fileInPackage: 'Complex'.
{1.1 + 2.3 i. -3.7 + 0.9 i. 1 + 1 i} do: [:z |
    (#(#abs #reciprocal #sqrt #sin #cosh #tan #arcTan) collect: [:each | z perform: each]) printNl.
    {z * (3.14159 + 1.2 i). z / (3.14159 + 1.2 i). z / (0.3 - 1.7 i). z raisedTo: 0.5. 2 raisedTo: z} printNl].
