"""The Telegram front end. Import it only to talk to Telegram: aiogram takes seconds to load."""
