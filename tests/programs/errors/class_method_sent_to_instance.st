class Door [ class make [ ^self new ] ]
Door make make
