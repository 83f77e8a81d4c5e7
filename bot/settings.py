"""Settings from `GEARBOX_*` variables or a `.env` file in the working directory."""

import io
from pathlib import Path
from typing import Annotated

from dotenv import dotenv_values
from platformdirs import user_data_path
from pydantic import AfterValidator, BaseModel, Field, HttpUrl, SecretStr

from content.files import decode

PREFIX = "GEARBOX_"


def _origin_alone(url: HttpUrl) -> HttpUrl:
    if url.path != "/" or url.query or url.username:
        raise ValueError("no path")
    return url


class Settings(BaseModel):
    data_dir: Annotated[Path, AfterValidator(Path.expanduser)] = user_data_path("gearbox-tutor")
    telegram_token: SecretStr | None = None
    telegram_api: HttpUrl = HttpUrl("https://api.telegram.org")
    port: Annotated[int, Field(ge=0, le=65535)] = 8080
    public_url: Annotated[HttpUrl, AfterValidator(_origin_alone)] | None = None

    @classmethod
    def load(cls, environment: dict[str, str], env_file: Path) -> "Settings":
        """Variables win over the file; an empty value counts as unset."""
        from_file = dotenv_values(stream=io.StringIO(decode(env_file.read_bytes()))) if env_file.is_file() else {}
        return cls.model_validate(
            {
                name.upper().removeprefix(PREFIX).lower(): value.strip()
                for name, value in (*from_file.items(), *environment.items())
                if name.upper().startswith(PREFIX) and value and value.strip()
            }
        )

    @property
    def database(self) -> Path:
        return self.data_dir / "tutor.sqlite3"

    @property
    def site(self) -> str | None:
        return str(self.public_url).rstrip("/") if self.public_url else None

    @property
    def pictures(self) -> Path:
        return self.data_dir.absolute() / "pictures"
