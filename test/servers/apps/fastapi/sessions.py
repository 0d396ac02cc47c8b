import secrets

from fastapi import APIRouter, Body, Depends, FastAPI, HTTPException, Request, Response
from fastapi.security import OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel
from starlette.middleware.sessions import SessionMiddleware

router = APIRouter()
oauth2_scheme = OAuth2PasswordBearer(tokenUrl="token")


class Token(BaseModel):
    access_token: str
    token_type: str


@router.post("/token")
def login(request: Request, response: Response, form: OAuth2PasswordRequestForm = Depends()) -> Token:
    if form.password != "p&ss w+rd=é":
        raise HTTPException(400, "Incorrect username or password")
    request.session.update(user=form.username, csrf=secrets.token_hex(16))
    response.set_cookie("csrftoken", request.session["csrf"])
    return Token(access_token=f"token-of-{form.username}", token_type="bearer")


@router.get("/users/me")
def read_users_me(token: str = Depends(oauth2_scheme)):
    return {"user": token.removeprefix("token-of-")}


def check_csrf(request: Request):
    if request.headers.get("x-csrftoken", "") != request.session.get("csrf"):
        raise HTTPException(403, "CSRF token mismatch")


@router.put("/users/me/nickname", dependencies=[Depends(check_csrf)])
def set_nickname(request: Request, nickname: str = Body(embed=True)):
    return {"user": request.session["user"], "nickname": nickname}


def install(app: FastAPI):
    app.add_middleware(SessionMiddleware, secret_key="only for this test")
    app.include_router(router)
