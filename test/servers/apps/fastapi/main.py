import json
from datetime import date, datetime

from fastapi import FastAPI, File, Form, Header, HTTPException, Query, UploadFile
from fastapi.responses import RedirectResponse, Response, StreamingResponse
from pydantic import BaseModel, Field

import sessions

app = FastAPI(title="Items")
sessions.install(app)


class ItemUpdate(BaseModel):
    name: str | None = None
    # Pydantic 1 leaves null out of a schema, unless it is told.
    description: str | None = Field(None, nullable=True)


class Item(ItemUpdate):
    id: int
    created_at: datetime


class Page(BaseModel):
    items: list[Item]
    total: int


class Line(BaseModel):
    qty: int = Field(gt=0)


class Order(BaseModel):
    lines: list[Line]


items = {
    id: Item(id=id, name=f"Item {id}", description="Plain", created_at=datetime(2026, 1, id, 12))
    for id in range(1, 6)
}


@app.get("/items/")
def read_items(skip: int = 0, limit: int = 2) -> Page:
    return Page(items=list(items.values())[skip : skip + limit], total=len(items))


@app.get("/search")
def search_items(
    tag_names: list[str] = Query([]), in_stock: bool | None = None, since: date | None = None, x_shop: str = Header("")
):
    return {"tag_names": tag_names, "in_stock": in_stock, "since": since, "x_shop": x_shop}


@app.get("/items/{item_id}")
def read_item(item_id: int) -> Item:
    if item_id not in items:
        raise HTTPException(404, f"Item {item_id} was not found")
    return items[item_id]


@app.patch("/items/{item_id}")
def update_item(item_id: int, changes: ItemUpdate) -> Item:
    return read_item(item_id).copy(update=changes.dict(exclude_unset=True))


@app.post("/orders")
def create_order(order: Order) -> Order:
    return order


@app.post("/old-orders", response_class=RedirectResponse)
def create_old_order(order: Order):
    return "/orders"


@app.get("/files/{file_path:path}")
def read_file(file_path: str):
    return {"file_path": file_path}


@app.post("/uploadfiles/")
async def create_upload_files(files: list[UploadFile] = File(), note: str = Form()):
    return {"note": note, "files": [[file.filename, file.content_type, list(await file.read())] for file in files]}


@app.get("/report")
def download_report():
    headers = {"Content-Disposition": "attachment; filename*=utf-8''r%C3%A9sum%C3%A9.pdf"}
    return Response(b"%PDF-1.4 \xff", media_type="application/pdf", headers=headers)


@app.get("/events")
def stream_events():
    events = (f"data: {json.dumps({'count': count})}\n\n" for count in (1, 2))
    return StreamingResponse(events, media_type="text/event-stream")
