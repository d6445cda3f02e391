class Door [ leaver [ ^[^1] ] ]
Door new leaver value
