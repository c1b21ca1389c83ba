Maximize
 obj: x + 2 y
End
