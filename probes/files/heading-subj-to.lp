Maximize
 obj: x + 2 y
subj to
 c1: x + y <= 9
End
