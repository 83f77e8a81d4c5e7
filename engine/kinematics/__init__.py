"""The kinematics of a stepped drive. Speeds and rays are counted in whole R40 steps."""
