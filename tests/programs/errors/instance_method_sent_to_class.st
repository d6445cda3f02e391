class Door [ size [ ^1 ] ]
Door size
