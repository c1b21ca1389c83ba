Maximize
 obj: x + 2 y
suchthat
 c1: x + y <= 9
End
