"""What a teacher does in the chat. Every command passes through `desk`, which checks access."""
