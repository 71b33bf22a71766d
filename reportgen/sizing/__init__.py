"""Automatic design. It knows no clause: it proposes bars, and the member's own check says whether they pass.

A module for each type makes a `plan` of what can be chosen and what it weighs; `search` finds the lightest choice that passes.
"""
