"""Pictures of answers and of witnesses. No verdict rests on them.

Only `destination` loads without the extra `draw`, so call its `check_picture` first.
"""
