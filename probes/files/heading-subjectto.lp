Maximize
 obj: x + 2 y
subjectto
 c1: x + y <= 9
End
