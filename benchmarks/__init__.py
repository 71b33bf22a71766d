"""Speed and memory, as ratios measured side by side in one run. `./run benchmark` prints them."""
