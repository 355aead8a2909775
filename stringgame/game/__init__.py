"""The game on strings over 0..k: its moves, rules, adversaries and configurations."""
