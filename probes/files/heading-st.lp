Maximize
 obj: x + 2 y
st
 c1: x + y <= 9
End
