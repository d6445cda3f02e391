"Namespaces, dotted names and imports."
Smalltalk at: #Unit put: 1.
Namespace current: Shapes [
    Object subclass: Circle [ partner [ ^Square new ] unit [ ^Unit ] grow [ Unit := Unit + 1 ] ]
    Object subclass: Square [ ]
]
{Shapes. Shapes.Circle. Shapes.Circle name. Shapes.Circle new partner. Shapes.Circle environment} printNl.
(Smalltalk includesKey: #Circle) printNl.
Shapes at: #Scale put: 4.
Object subclass: Ruler [ <import: Shapes> scale [ ^Scale ] double [ Scale := Scale * 2 ] circle [ ^Circle ] ]
total := 0.
1 to: 40 do: [:i | i = 30 ifTrue: [Ruler new double]. total := total + Ruler new scale].
{total. Shapes.Scale. Ruler new circle} printNl.
Shapes.Scale := 1.
Ruler new scale printNl.
1 to: 40 do: [:i | i \\ 10 = 0 ifTrue: [Shapes.Circle new grow]. total := total + Shapes.Circle new unit].
{total. Unit} printNl.
inner := Shapes addSubspace: #Solid.
inner at: #Faces put: 6.
{inner. inner superspace. Shapes.Solid.Faces. inner at: #Scale. #{Shapes.Solid.Faces} value} printNl.
([Shapes at: #Missing] on: SystemExceptions.NotFound do: [:error | error messageText]) printNl.
#{Unit} value: 9.
Unit printNl.
Namespace current: Drawing [ <import: Shapes> Object subclass: Pen [ shape [ ^Square ] ] ]
Drawing.Pen new shape printNl.
([Ruler instanceVariableNames: 'a 9b'] on: Error do: [:error | error messageText]) printNl
