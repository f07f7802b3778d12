import Verified.Kinds

def main : IO Unit := IO.println (Verified.kinds.map (·.name))
