"thisContext is a read-only view of the frames that a backtrace would show."
class Probe [
    outer [ ^self inner: 1 ]
    inner: unused [ ^thisContext ]
    inBlock [ 1 to: 1 do: [:each | ^thisContext] ]
]
| probe context |
probe := Probe new.
context := probe outer.
({context receiver == probe. context selector. context sender selector. context line. context sender line. context sender column}) printNl.
context stack printNl.
(context position = (context fileName, ':4:22')) printNl.
probe inBlock stack printNl.
({probe inBlock isBlockContext. thisContext sender. probe halt == probe}) printNl.
