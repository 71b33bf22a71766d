# Runs under EN 1992-1-1:2004+A1:2014, annex UK.
- {id: X1, type: partial-factors, precast: 'true', quality_control: 'true', certified: 'true', grounds: tolerances,
  h: 600 mm, b: 300 mm, Delta_h: 10 mm, Delta_b: 5 mm, Delta_c: 5 mm, V_f_c: 8 %}
