class T [ class make [ ] ]
T new make
