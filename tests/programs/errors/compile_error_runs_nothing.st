'not printed' print.
total := 1
