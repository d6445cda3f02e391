"The class of `true`."
class True : Boolean [ ]

"The class of `false`."
class False : Boolean [ ]
